defmodule LvElements.Install.Source do
  @moduledoc false
  # Just enough of JavaScript and TypeScript to find a call's arguments and an object's entries.
  # `mask` is the source with its comments and the insides of its literals blanked, byte for byte.

  @type t :: %__MODULE__{source: binary(), mask: binary()}
  @type span :: {start :: non_neg_integer(), stop :: non_neg_integer()}

  defstruct [:source, :mask]

  @spec new(binary()) :: t()
  def new(source),
    do: %__MODULE__{source: source, mask: Regex.replace(opaque(), source, &blank/1)}

  defp opaque do
    ~r{
      //[^\r\n]* | /\*.*?\*/                                         # comments
      | "(?:[^"\\\n]|\\.)*+" | '(?:[^'\\\n]|\\.)*+' | `(?:[^`\\]|\\.)*+`  # strings
      | (?<=[(,=:!&|?]|[(,=:!&|?]\ |return\ )                         # a regular expression
        /(?:[^/\\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*+\])++/
      | (?<=\w)<[\w ,.|\[\]]+>                                        # type arguments
    }xs
  end

  defp blank(<<"/", second, _::binary>> = comment) when second in [?/, ?*] do
    String.replace(comment, ~r/[^\r\n]/, " ")
  end

  defp blank(literal) do
    <<:binary.first(literal)>> <>
      String.duplicate("_", byte_size(literal) - 2) <> <<:binary.last(literal)>>
  end

  @doc "Where a pattern matches outside comments and literals."
  @spec find(t(), Regex.t()) :: [span()]
  def find(code, pattern) do
    for [{start, size} | _groups] <- Regex.scan(pattern, code.mask, return: :index),
        do: {start, start + size}
  end

  @spec text(t(), span()) :: binary()
  def text(code, {start, stop}), do: binary_part(code.source, start, stop - start)

  @doc "The parts between the commas of the bracket that opens at `at`, and where it closes."
  @spec parts(t(), non_neg_integer()) :: {:ok, [span()], non_neg_integer()} | :error
  def parts(code, at), do: split(code, at + 1, 0, at + 1, [])

  defp split(code, at, _depth, _start, _parts) when at >= byte_size(code.mask), do: :error

  defp split(code, at, depth, start, parts) do
    case :binary.at(code.mask, at) do
      byte when byte in ~c"([{" -> split(code, at + 1, depth + 1, start, parts)
      byte when byte in ~c")]}" and depth > 0 -> split(code, at + 1, depth - 1, start, parts)
      byte when byte in ~c")]}" -> {:ok, Enum.reverse(parts, trim(code, {start, at})), at}
      ?, when depth == 0 -> split(code, at + 1, 0, at + 1, trim(code, {start, at}) ++ parts)
      _other -> split(code, at + 1, depth, start, parts)
    end
  end

  @doc "A span less the space and comments around it, or nothing if it has no code."
  @spec trim(t(), span()) :: [span()]
  def trim(code, {start, stop}) do
    case Regex.run(~r/\S(.*\S)?/s, binary_part(code.mask, start, stop - start), return: :index) do
      [{offset, size} | _groups] -> [{start + offset, start + offset + size}]
      nil -> []
    end
  end

  @spec replace(t(), span(), binary()) :: t()
  def replace(code, {start, stop}, text) do
    new(text(code, {0, start}) <> text <> text(code, {stop, byte_size(code.source)}))
  end
end
