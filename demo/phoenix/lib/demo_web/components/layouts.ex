defmodule DemoWeb.Layouts do
  @moduledoc "The document, and the frame that every demo page sits in."
  use DemoWeb, :html

  @pages [
    {"board", "Board", "/"},
    {"shopping", "Shopping", "/shopping"},
    {"zones", "Zones", "/zones"},
    {"form", "Form", "/form"},
    {"tree", "Tree", "/tree"},
    {"items", "Items", "/items"},
    {"table", "Table", "/table"},
    {"colors", "Colors", "/colors"},
    {"hooks", "Hooks", "/hooks"}
  ]

  @pattern Path.expand("../live/*.html.heex", __DIR__)
  @templates Path.wildcard(@pattern)
  for file <- @templates, do: @external_resource(file)

  # A page's template, then those of its components, which start with the same name.
  @sources Map.new(@pages, fn {name, _label, _path} ->
             {name,
              @templates
              |> Enum.filter(&String.starts_with?(Path.basename(&1), "#{name}_"))
              |> Enum.sort_by(&(Path.basename(&1) != "#{name}_live.html.heex"))
              |> Enum.map_join("\n", &"<%!-- #{Path.basename(&1)} --%>\n#{File.read!(&1)}")}
           end)

  @doc false
  @spec __mix_recompile__?() :: boolean()
  def __mix_recompile__?, do: Path.wildcard(@pattern) != @templates

  @spec root(map()) :: Phoenix.LiveView.Rendered.t()
  def root(assigns) do
    ~H"""
    <!DOCTYPE html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="csrf-token" content={Phoenix.Controller.get_csrf_token()} />
        <.live_title suffix=" · lv-elements">{assigns[:page_title]}</.live_title>
        <link rel="icon" href={~p"/assets/icon.svg"} />
        <link rel="stylesheet" href={~p"/assets/app.css"} />
        <script type="module" src={~p"/assets/app.js"}>
        </script>
      </head>
      <body>{@inner_content}</body>
    </html>
    """
  end

  attr :page, :string, required: true, doc: "the page's name, which also names its template"
  attr :room, :string, required: true
  slot :inner_block, required: true

  @spec app(map()) :: Phoenix.LiveView.Rendered.t()
  def app(assigns) do
    ~H"""
    <header class="site">
      <span class="brand">lv-elements</span>
      <nav aria-label="Demos">
        <.link
          :for={{name, label, path} <- pages()}
          navigate={in_room(path, @room)}
          aria-current={name == @page && "page"}
        >{label}</.link>
      </nav>
      <span class="server">Phoenix</span>
    </header>
    <main class={"page page-#{@page}"}>
      {render_slot(@inner_block)}
      <section class="source" aria-labelledby="source-title">
        <h2 id="source-title">The HEEx of this page</h2>
        <pre tabindex="0"><code>{source(@page)}</code></pre>
      </section>
    </main>
    """
  end

  defp pages, do: @pages
  defp source(page), do: Map.fetch!(@sources, page)

  defp in_room(path, "lobby"), do: path
  defp in_room(path, room), do: "#{path}?room=#{room}"
end
