defmodule LvElements.Install.Lines do
  @moduledoc false
  # Adds a line to a file, with the file's own line ending.

  @spec ending(binary()) :: String.t()
  def ending(source), do: if(String.contains?(source, "\r\n"), do: "\r\n", else: "\n")

  @doc """
  Puts `line` below the statement that ends at `offset`, or first when that is `nil`. A comment on
  the statement's line stays with it.
  """
  @spec add(binary(), non_neg_integer() | nil, String.t()) :: binary()
  def add("\uFEFF" <> source, nil, line), do: "\uFEFF" <> add(source, nil, line)
  def add(source, nil, line), do: line <> ending(source) <> source

  def add(source, offset, line) do
    <<before::binary-size(offset), rest::binary>> = source

    case Regex.run(~r{\A[ \t]*(?://[^\r\n]*|/\*[^\r\n]*?\*/[ \t]*)?(?=\r?\n|\z)}, rest) do
      [tail] -> before <> tail <> ending(source) <> line <> String.replace_prefix(rest, tail, "")
      nil -> before <> ending(source) <> line <> ending(source) <> rest
    end
  end
end
