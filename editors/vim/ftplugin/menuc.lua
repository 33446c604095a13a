-- Starts `menuc lsp` in Neovim, unless `vim.g.menuc_lsp` is false. One server serves all files.

if vim.g.menuc_lsp == false or vim.g.menuc_lsp == 0 or vim.fn.executable("menuc") == 0 then
  return
end

---@type table
local config = { name = "menuc", cmd = { "menuc", "lsp" }, init_options = { cargo = vim.g.menuc_cargo or { "check" } } }

if vim.lsp.start then
  vim.lsp.start(config, {
    ---@param client table
    ---@return boolean
    reuse_client = function(client)
      return client.name == config.name
    end,
  })
  return
end

-- Neovim 0.7 leaves these steps to us.
if not (vim.g.menuc_client and vim.lsp.get_client_by_id(vim.g.menuc_client)) then
  vim.g.menuc_client = vim.lsp.start_client(config)
end
vim.lsp.buf_attach_client(0, vim.g.menuc_client)
vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"
vim.bo.tagfunc = "v:lua.vim.lsp.tagfunc"
