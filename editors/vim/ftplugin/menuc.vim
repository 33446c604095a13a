if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1

setlocal expandtab shiftwidth=4 softtabstop=4 autoindent
setlocal commentstring=/*\ %s\ */ comments=s1:/*,mb:*,ex:*/,://
setlocal include=^\\s*include
command! -buffer -bar MenucFmt call s:Format()

let b:undo_ftplugin = 'setlocal expandtab< shiftwidth< softtabstop< autoindent< commentstring< comments< include<'
      \ . ' | delcommand MenucFmt'

" A plain filter would put the error messages in the place of a faulty file.
function! s:Format() abort
  let l:lines = systemlist('menuc fmt -', getline(1, '$') + [''])
  if v:shell_error
    echohl ErrorMsg | echo join(l:lines, "\n") | echohl None
  elseif l:lines !=# getline(1, '$')
    let l:view = winsaveview()
    call setline(1, l:lines)
    call deletebufline('%', len(l:lines) + 1, '$')
    call winrestview(l:view)
  endif
endfunction
