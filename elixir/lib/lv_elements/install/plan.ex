defmodule LvElements.Install.Plan do
  @moduledoc false
  # Finds the app's script and stylesheet, and works out their new contents.

  alias LvElements.Install.{Script, Source, Stylesheet}

  @scripts "assets/js/**/*.{js,mjs,jsx,ts,mts,tsx}"
  @stylesheet "assets/css/app.css"

  @doc "The files to write, or what to do by hand."
  @spec edits() :: {:ok, [{Path.t(), binary()}]} | {:error, String.t()}
  def edits do
    scripts = for {path, source} <- read(@scripts), do: {path, Source.new(source)}

    case Enum.find(scripts, fn {_path, code} -> Script.imports_from_npm?(code) end) do
      {path, _code} ->
        {:error,
         "#{path} imports lv-elements from npm, and a page must not load two copies. " <>
           "Upgrade it with npm, or remove that import and run this again."}

      nil ->
        combine([script(scripts), stylesheet(scripts)])
    end
  end

  defp combine(results) do
    case for {:error, advice} <- results, do: advice do
      [] -> {:ok, for({:ok, edits} <- results, edit <- edits, do: edit)}
      advice -> {:error, Enum.join(advice, "\n") <> "\nThen run mix lv_elements.install again."}
    end
  end

  defp script(scripts) do
    sockets = Enum.filter(scripts, fn {_path, code} -> Script.socket?(code) end)

    case {Enum.any?(scripts, fn {_path, code} -> Script.installed?(code) end), sockets} do
      {true, _sockets} ->
        {:ok, []}

      {false, [{path, code}]} ->
        case Script.install(code, specifier(path)) do
          {:ok, source} -> {:ok, [{path, source}]}
          :error -> script_advice("The LiveSocket's hooks in #{path} could not be read.", path)
        end

      {false, []} ->
        script_advice("No file in assets/js makes a LiveSocket.", "assets/js/app.js")

      {false, [{path, _code} | _more]} ->
        script_advice("Several files in assets/js make a LiveSocket.", path)
    end
  end

  defp script_advice(problem, path) do
    {:error,
     """
     #{problem} In #{path}, add:

         import {LiveBridge} from "#{specifier(path)}"

     and add LiveBridge to the LiveSocket's options, beside any other hooks:

         hooks: {LiveBridge}
     """}
  end

  defp specifier(path),
    do: String.duplicate("../", length(Path.split(path)) - 2) <> "vendor/lv-elements"

  defp stylesheet(scripts) do
    sheets = read("assets/css/**/*.{css,scss,sass}")

    if Enum.any?(sheets, fn {_path, source} -> Stylesheet.installed?(source) end) or
         Enum.any?(scripts, fn {_path, code} -> Script.imports_styles?(code) end) do
      {:ok, []}
    else
      case List.keyfind(sheets, @stylesheet, 0) do
        {path, source} ->
          {:ok, [{path, Stylesheet.install(source)}]}

        nil ->
          {:error,
           """
           #{@stylesheet} could not be read. In your stylesheet, below the other imports, add:

               #{Stylesheet.import_rule()}
           """}
      end
    end
  end

  defp read(pattern) do
    for path <- Path.wildcard(pattern),
        "node_modules" not in Path.split(path),
        {:ok, source} <- [File.read(path)],
        String.valid?(source),
        do: {path, source}
  end
end
