defmodule LvElements.Install.Script do
  @moduledoc false
  # Adds the import and the hook to the file that makes the LiveSocket.

  alias LvElements.Install.{Lines, Source}

  @spec socket?(Source.t()) :: boolean()
  def socket?(code), do: sockets(code) != []

  @spec imports_from_npm?(Source.t()) :: boolean()
  def imports_from_npm?(code), do: imports?(code, ~r{\Alv-elements(/|\z)})

  @spec imports_styles?(Source.t()) :: boolean()
  def imports_styles?(code), do: imports?(code, ~r{/lv-elements\.css\z})

  @doc "Whether the file imports the hook and does something with it."
  @spec installed?(Source.t()) :: boolean()
  def installed?(code) do
    imports_script?(code) and
      (mentions(code) > length(hook_imports(code)) or
         Source.find(code, ~r/LiveBridge\s+as\b/) != [])
  end

  @spec install(Source.t(), String.t()) :: {:ok, binary()} | :error
  def install(code, specifier) do
    with [{_start, open}] <- sockets(code),
         true <- hook_imports(code) == [] or imports_script?(code),
         {:ok, arguments, _close} <- Source.parts(code, open - 1),
         {:ok, code} <- add_hook(code, arguments) do
      {:ok, if(hook_imports(code) == [], do: add_import(code, specifier), else: code.source)}
    else
      _unsure -> :error
    end
  end

  defp sockets(code), do: Source.find(code, ~r/\bnew\s+(\w+\.)?LiveSocket\s*\(/)
  defp mentions(code), do: length(Source.find(code, ~r/\bLiveBridge\b/))
  defp imports_script?(code), do: imports?(code, ~r{/lv-elements(\.js)?\z})
  defp imports?(code, pattern), do: Enum.any?(imports(code), &(&1.from =~ pattern))
  defp hook_imports(code), do: Enum.filter(imports(code), &(&1.text =~ ~r/\bLiveBridge\b/))

  defp imports(code) do
    for {_start, stop} = span <- Source.find(code, ~r/\bimport\b[\w\s{},*$]*["']_*["'];?/) do
      text = Source.text(code, span)
      [_all, mark, from, semicolon] = Regex.run(~r/(["'])([^"']*)\1(;?)\z/, text)
      %{text: text, from: from, quote: mark, semicolon: semicolon, stop: stop}
    end
  end

  defp add_import(code, specifier) do
    imports = imports(code)

    model =
      Enum.find(imports, &(&1.text =~ "LiveSocket")) ||
        List.first(imports, %{text: "", quote: ~s("), semicolon: "", stop: nil})

    names = if model.text =~ "{ ", do: "{ LiveBridge }", else: "{LiveBridge}"
    line = "import #{names} from #{model.quote}#{specifier}#{model.quote}#{model.semicolon}"
    Lines.add(code.source, model.stop, line)
  end

  defp add_hook(code, [_url, {_start, stop}]) do
    {:ok, Source.replace(code, {stop, stop}, ", {hooks: {LiveBridge}}")}
  end

  defp add_hook(code, [_url, _socket, options]) do
    with {:ok, open} <- object(code, options),
         {:ok, entries, _close} <- Source.parts(code, open) do
      # The last of these wins, and a spread may hold hooks that cannot be seen from here.
      deciding =
        Enum.filter(entries, &(Source.text(code, &1) =~ ~r/\A(\.\.\.|\[|(get\s+)?["']?hooks\b)/))

      case List.last(deciding) do
        nil -> append(code, open, "hooks: {LiveBridge}")
        entry -> extend_hooks(code, entry)
      end
    end
  end

  defp add_hook(_code, _arguments), do: :error

  # Where an argument's object literal opens: in place, or in a variable that nothing else touches.
  defp object(code, {start, _stop} = span) do
    text = Source.text(code, span)

    with false <- String.starts_with?(text, "{"),
         true <- text =~ ~r/\A\w+\z/,
         [_declared, _passed] <- Source.find(code, ~r/(?<![\w.])#{text}\b/),
         [{_start, stop}] <- Source.find(code, ~r/\b(const|let|var)\s+#{text}\s*(:[^=]+)?=\s*\{/) do
      {:ok, stop - 1}
    else
      true -> {:ok, start}
      _unsure -> :error
    end
  end

  defp extend_hooks(code, {start, stop} = entry) do
    case Regex.run(~r/\A["']?hooks["']?\s*(:|\z)/, Source.text(code, entry)) do
      [_shorthand, ""] -> {:ok, Source.replace(code, entry, "hooks: " <> merged(code, entry))}
      [key, ":"] -> extend_value(code, Source.trim(code, {start + byte_size(key), stop}))
      nil -> :error
    end
  end

  defp extend_value(code, [{start, stop} = value]) do
    with "{" <> _ <- Source.text(code, value),
         {:ok, entries, close} when close == stop - 1 <- Source.parts(code, start) do
      if Enum.any?(entries, &(Source.text(code, &1) == "LiveBridge")),
        do: {:ok, code},
        else: append(code, start, "LiveBridge")
    else
      _expression -> {:ok, Source.replace(code, value, merged(code, value))}
    end
  end

  defp extend_value(_code, []), do: :error

  defp merged(code, {_start, stop} = value) do
    hooks = Source.text(code, value)

    cond do
      not (hooks =~ ~r/\A[\w$.]+\z/) -> "{...(#{hooks}), LiveBridge}"
      # A copy would miss the hooks that are added further down.
      used_after?(code, hooks, stop) -> "Object.assign(#{hooks}, {LiveBridge})"
      true -> "{...#{hooks}, LiveBridge}"
    end
  end

  defp used_after?(code, name, offset) do
    name = Regex.escape(name)
    writes = ~r/(?<![\w.])#{name}(\.[\w$]+|\[[^\]]*\])\s*=[^=]|Object\.assign\(\s*#{name}\b/
    Enum.any?(Source.find(code, writes), fn {start, _stop} -> start > offset end)
  end

  # Adds an entry to an object, on a line of its own if the last one has that.
  defp append(code, open, entry) do
    case Source.parts(code, open) do
      {:ok, [], _close} -> {:ok, Source.replace(code, {open + 1, open + 1}, entry)}
      {:ok, entries, _close} -> {:ok, append_after(code, List.last(entries), entry)}
    end
  end

  defp append_after(code, {start, stop}, entry) do
    comma? = String.starts_with?(Source.text(code, {stop, byte_size(code.source)}), ",")

    case Regex.run(~r/\n([ \t]*)\z/, Source.text(code, {0, start})) do
      [_break, indent] when comma? ->
        Source.new(Lines.add(code.source, stop + 1, "#{indent}#{entry},"))

      [_break, indent] ->
        Source.new(
          Lines.add(Source.replace(code, {stop, stop}, ",").source, stop + 1, indent <> entry)
        )

      nil ->
        Source.replace(code, {stop, stop}, ", " <> entry)
    end
  end
end
