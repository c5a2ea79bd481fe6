-- Edits part.but through Neovim's own client, and writes what it saw to seen.json.
local PATIENCE_MS = 120000

local function await(what, test)
  assert(vim.wait(PATIENCE_MS, test, 10), 'still waiting for ' .. what)
end

local function ask(method, params)
  return vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, PATIENCE_MS)[1].result
end

local function edit()
  local seen = {}
  await('an error', function() return #vim.diagnostic.get(0) == 1 end)
  local problem = vim.diagnostic.get(0)[1]
  seen.marked = vim.fn.getline(problem.lnum + 1):sub(problem.col + 1, problem.end_col)

  vim.api.nvim_win_set_cursor(0, { problem.lnum + 1, problem.col + 3 })
  local items = ask('completion', vim.lsp.util.make_position_params())
  seen.completions = vim.tbl_map(function(item) return item.label end, items)

  local params = vim.lsp.util.make_range_params()
  params.context = { diagnostics = {} }
  vim.lsp.util.apply_workspace_edit(ask('codeAction', params)[1].edit, 'utf-16')
  await('no error', function() return #vim.diagnostic.get(0) == 0 end)

  vim.lsp.buf.definition()
  await('the other file', function() return vim.fn.expand('%:t') ~= 'part.but' end)
  seen.definition = { file = vim.fn.expand('%:t'), rest = vim.fn.getline('.'):sub(vim.fn.col('.')) }

  vim.lsp.buf.rename('steep')
  await('the new name', function() return vim.fn.getline(1):find('steep') ~= nil end)
  vim.cmd('wall')
  vim.fn.writefile({ vim.fn.json_encode(seen) }, 'seen.json')
end

local ok, failure = pcall(edit)
if not ok then io.stderr:write(failure) end
vim.cmd(ok and 'qall!' or 'cquit')
