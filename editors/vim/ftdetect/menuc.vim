" Sendmail's configurations and Windows' message files also end in .mc, and keep their own types.
let s:foreign = '^\s*\%(dnl\>\|divert(\|VERSIONID(\|MessageId\w*\s*=\|\%(Language\|Severity\)Names\s*=\)'

autocmd BufRead,BufNewFile *.mc if match(getline(1, 100), s:foreign) < 0 | setlocal filetype=menuc | endif
