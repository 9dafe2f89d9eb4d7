defmodule DemoWeb.Layouts do
  @moduledoc "The document, and the frame that every demo page sits in."
  use DemoWeb, :html

  @external_resource pages = Path.expand("../../../priv/pages.json", __DIR__)
  @pages pages |> File.read!() |> Jason.decode!(keys: :atoms)

  @pattern Path.expand("../live/*.{ex,heex}", __DIR__)
  @files Path.wildcard(@pattern)
  for file <- @files, do: @external_resource(file)
  @sources for file <- @files, do: {Path.basename(file), File.read!(file)}

  @doc false
  @spec __mix_recompile__?() :: boolean()
  def __mix_recompile__?, do: Path.wildcard(@pattern) != @files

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
          :for={%{name: name, label: label, path: path} <- pages()}
          navigate={in_room(path, @room)}
          aria-current={name == @page && "page"}
        >{label}</.link>
      </nav>
      <span class="server">Phoenix</span>
    </header>
    <main class={"page page-#{@page}"}>
      {render_slot(@inner_block)}
      <.source page={@page} />
    </main>
    """
  end

  # Patches leave it alone, so it stays open, and keeps the colours that the browser gave it.
  defp source(assigns) do
    ~H"""
    <div id={"source-#{@page}"} class="source" phx-update="ignore">
      <details>
        <summary>The HEEx and the handlers of this page</summary>
        <div class="sides">
          <div :for={{language, extension} <- [heex: ".heex", elixir: ".ex"]}>
            <figure :for={{file, text} <- sources(@page, extension)}>
              <figcaption>{file}</figcaption>
              <pre tabindex="0"><demo-code language={language}>{text}</demo-code></pre>
            </figure>
          </div>
        </div>
      </details>
    </div>
    """
  end

  # A page's own file, then those of its components, which start with the same name.
  defp sources(page, extension) do
    @sources
    |> Enum.filter(fn {file, _text} ->
      String.starts_with?(file, "#{page}_") and Path.extname(file) == extension
    end)
    |> Enum.sort_by(fn {file, _text} -> not String.starts_with?(file, "#{page}_live.") end)
  end

  defp pages, do: @pages

  defp in_room(path, "lobby"), do: path
  defp in_room(path, room), do: "#{path}?room=#{room}"
end
