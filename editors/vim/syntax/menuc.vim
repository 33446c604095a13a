" The .mc files of menuc, with Rust inside blocks. A test keeps the words equal to those of grammar.pest.
if exists('b:current_syntax')
  finish
endif

syntax include @menucRust syntax/rust.vim
unlet! b:current_syntax

syntax keyword menucStatement allow check default display error expand summary
syntax keyword menucStatement menu page wizard nextgroup=menucName skipwhite skipempty
syntax keyword menucStatement finish option text nextgroup=menucText skipwhite skipempty
syntax keyword menucStatement help nextgroup=menucHelp,menucHelpComment,menucText skipwhite skipempty
syntax keyword menucInclude include

syntax keyword menucKeyword always box clear continuous dynamic escape form h menus messages no scroll scrollable
syntax keyword menucKeyword shortcut w x y
syntax keyword menucKeyword action choose complete confirm detail enabled endwin exit from id input list many new next
syntax keyword menucKeyword of password range required right sub toggle validate when with
syntax keyword menucKeyword blank column describe else exitstring fact key title nextgroup=menucText skipwhite skipempty
syntax keyword menucKeyword state nextgroup=menucType skipwhite skipempty

" Most words are not reserved, so what follows such a keyword is no keyword, whatever it spells.
syntax match menucName "\h\w*" contained
syntax match menucText "\%(::\)\=\h\w*\%(::\h\w*\)*" contained
syntax region menucType start="\ze[^[:space:],;/]" end="\ze\%([,;]\|/\*\)" end="$" contained contains=menucBrackets
syntax region menucBrackets start="[<([{]" skip="->" end="[>)\]}]" contained contains=menucBrackets

syntax match menucNumber "-\=\<\d\+\>"
syntax region menucString start=+"+ skip=+\\.+ end=+"+ end="$" contains=menucEscape,@Spell
syntax match menucEscape "\\\%(u{\x\+}\|u\x\{4}\|U\x\{8}\|x\x\x\=\|\o\{1,3}\|.\)" contained

syntax region menucComment start="/\*" end="\*/" contains=menucComment,menucNote,@Spell
syntax region menucHelpComment matchgroup=menucComment start="/\*" end="\*/" contained contains=menucComment,@Spell
      \ nextgroup=menucHelp,menucHelpComment,menucText skipwhite skipempty
syntax match menucNote "\<\%(Translators:\|TODO\>\|FIXME\>\)" contained

syntax region menucBlock matchgroup=menucBrace start="{" end="}" contains=@menucRust,menucInnerBlock
syntax region menucInnerBlock matchgroup=menucInnerBrace start="{" end="}" contained transparent
syntax region menucHelp matchgroup=menucBrace start="{" end="}" contained contains=menucHelpBraces,@Spell
syntax region menucHelpBraces start="{" end="}" contained contains=menucHelpBraces,@Spell

syntax sync clear
syntax sync fromstart

highlight default link menucStatement Statement
highlight default link menucInclude Include
highlight default link menucKeyword Keyword
highlight default link menucName Function
highlight default link menucText Constant
highlight default link menucType Type
highlight default link menucBrackets Type
highlight default link menucNumber Number
highlight default link menucString String
highlight default link menucHelp String
highlight default link menucHelpBraces String
highlight default link menucEscape SpecialChar
highlight default link menucComment Comment
highlight default link menucHelpComment Comment
highlight default link menucNote Todo
highlight default link menucBrace Delimiter

let b:current_syntax = 'menuc'
