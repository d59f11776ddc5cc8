-- Keeps each <slow-nim> live where a page can run scripts, and draws it as a still picture elsewhere.

local is_live = quarto.doc.is_format("html:js")
local language

local function html_of(node)
  return (node.t == "RawInline" or node.t == "RawBlock") and node.format:match("^html") and node.text or ""
end

--- The attributes of the first <slow-nim> in some HTML, and what follows its start tag.
local function first_figure(html)
  local start = html:match("<slow%-nim()[%s>/]")
  if not start then return end
  -- A quoted value may hold a ">", as in cut="x2>5".
  local at = start
  while true do
    at = html:find("[>\"']", at)
    if not at then return end
    if html:sub(at, at) == ">" then return html:sub(start, at - 1):gsub("/$", ""), html:sub(at + 1) end
    at = (html:find(html:sub(at, at), at + 1, true) or #html) + 1
  end
end

--- The keys of the figure, without the attributes that belong to HTML.
local function spec_of(attributes)
  local spec = { lang = language }
  local of_html = pandoc.List({ "style", "title", "role", "hidden", "dir", "tabindex" })
  local element = pandoc.read("<div " .. attributes .. "></div>", "html").blocks[1]
  for name, value in pairs(element.attributes) do
    local is_of_html = of_html:includes(name) or name:match("^aria%-") or name:match("^on")
    -- Pandoc drops the prefix of a data attribute.
    if not is_of_html and not attributes:find("data-" .. name, 1, true) then spec[name] = value end
  end
  return spec
end

local function picture(attributes, format)
  local request = quarto.json.encode({ spec = spec_of(attributes), format = format })
  local program = quarto.config and quarto.config.cli_path and quarto.config.cli_path() or "quarto"
  local answer = quarto.json.decode(pandoc.pipe(program, { "run", quarto.utils.resolve_path("still.js"), request }, ""))
  if answer.error then
    quarto.log.error("<slow-nim" .. attributes .. "> cannot be drawn: " .. answer.error)
    os.exit(1)
  end
  return answer.picture
end

local function still(attributes)
  if quarto.doc.is_format("latex") then
    quarto.doc.use_latex_package("tikz")
    -- A width that was meant for a screen must not run into the margin.
    local fitted = "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%%\n%s\\unskip}"
    return pandoc.RawInline("latex", "\\noindent" .. fitted:format(picture(attributes, "tikz")))
  end
  local svg = picture(attributes, "svg")
  local name = "slow-nim-" .. pandoc.utils.sha1(svg) .. ".svg"
  pandoc.mediabag.insert(name, "image/svg+xml", svg)
  return pandoc.Image({}, name, "", { ["fig-alt"] = spec_of(attributes).alt or "Exact Slow NIM" })
end

--- Replaces each figure in a list of inlines or blocks, with any fallback up to its end tag.
local function with_stills(nodes, wrap)
  local result, fallback = pandoc.List(), nil
  for _, node in ipairs(nodes) do
    local html = html_of(node)
    local attributes, rest = first_figure(html)
    if attributes then
      -- What follows a tag that is never closed is the author's text.
      result:extend(fallback or {})
      repeat
        result:insert(wrap(still(attributes)))
        fallback = not rest:find("</slow-nim>", 1, true) and pandoc.List() or nil
        attributes, rest = first_figure(rest)
      until not attributes
    elseif fallback and html:find("</slow-nim>", 1, true) then
      fallback = nil
    else
      (fallback or result):insert(node)
    end
  end
  result:extend(fallback or {})
  return result
end

local function add_script(node)
  -- The snippet from Share has a script tag of its own, whose file the document does not have.
  node.text = node.text:gsub('<script src="slow%-nim%.js"></script>', function(tag) return html_of(node) ~= "" and "" or tag end)
  if first_figure(html_of(node)) then
    quarto.doc.add_html_dependency({
      name = "slow-nim",
      scripts = { "slow-nim.js" },
      resources = { { name = "THIRD-PARTY-NOTICES.txt", path = "THIRD-PARTY-NOTICES.txt" } },
    })
  end
  return node
end

if is_live then return { { RawInline = add_script, RawBlock = add_script } } end

return {
  { Meta = function(meta) language = meta.lang and pandoc.utils.stringify(meta.lang) end },
  {
    Inlines = function(inlines) return with_stills(inlines, function(inline) return inline end) end,
    Blocks = function(blocks) return with_stills(blocks, function(inline) return pandoc.Para({ inline }) end) end,
  },
}
