" After `:compiler menuc`, `:make check` fills the quickfix list with places in .mc and .rs files.
if exists('current_compiler')
  finish
endif
let current_compiler = 'menuc'

CompilerSet makeprg=menuc\ cargo
CompilerSet errorformat=%-G%.%#could\ not\ compile%.%#,%-Gerror:\ failed\ to\ run\ custom%.%#
CompilerSet errorformat+=%E%\\s%#error:\ %m,%Eerror[E%n]:\ %m,%W%\\s%#warning:\ %m,%Z%\\s%#-->\ %f:%l:%c,%-G%.%#
