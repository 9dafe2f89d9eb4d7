defmodule LvElements.Install.Stylesheet do
  @moduledoc false
  # Adds the import to app.css.

  alias LvElements.Install.Lines

  @spec import_rule() :: String.t()
  def import_rule, do: ~s(@import "../vendor/lv-elements.css";)

  @spec installed?(binary()) :: boolean()
  def installed?(source), do: without_comments(source) =~ ~r/@(import|use)\b[^;\n]*lv-elements/

  @doc "An import after any other rule is ignored, so it goes at the end of the first run of them."
  @spec install(binary()) :: binary()
  def install(source) do
    imports = ~r/(?:\s*@(?:import|charset)\b(?:"[^"]*"|'[^']*'|\([^)]*\)|[^;"'(])*+;)+/

    case Regex.run(imports, without_comments(source), return: :index) do
      [{start, size}] -> Lines.add(source, start + size, import_rule())
      nil -> Lines.add(source, nil, import_rule())
    end
  end

  # Strings are matched too, because Tailwind's globs have "/*" in them.
  defp without_comments(source) do
    Regex.replace(~r{"[^"\n]*"|'[^'\n]*'|/\*.*?\*/}s, source, fn
      "/*" <> _ = comment -> String.duplicate(" ", byte_size(comment))
      string -> string
    end)
  end
end
