if Code.ensure_loaded?(LazyHTML) do
  defmodule LvElements.Test.Route do
    @moduledoc false
    # Where the bridge pushes an event: the twin of its routes.ts and forwarding.ts.

    alias LvElements.Test.Page

    @doc """
    The pushes for an event that bubbles from `source`: the server's name for each, and the number
    of its component, or `nil` for the view.
    """
    @spec pushes!(Page.t(), Page.element(), String.t()) :: [{String.t(), integer() | nil}, ...]
    def pushes!(page, source, type) do
      ancestry = Page.ancestry(page, source)

      case Enum.drop_while(ancestry, &(destinations(&1, source, type) == [])) do
        [element | _above] = rest ->
          check_bridge!(rest)

          for event <- events!(destinations(element, source, type), type),
              component <- components!(page, element.attrs["phx-target"]),
              do: {event, component}

        [] ->
          raise ArgumentError,
                ~s(no lv-on names #{type} on the list or above. Add lv-on="#{type}->move")
      end
    end

    defp destinations(element, source, type) do
      # A space inside brackets does not end a word.
      words = Regex.scan(~r/(?:\([^()]*\)|\S)+/, element.attrs["lv-on"] || "")

      for [word] <- Enum.uniq(words),
          [from | to] = String.split(word, "->", parts: 2),
          [^type | modifiers] <- [String.split(from, ~r/[(),\s]+/)],
          element == source or "self" not in modifiers,
          do: List.first(to, type)
    end

    defp events!(destinations, type) do
      with [] <- Enum.reject(destinations, &String.starts_with?(&1, "exec(")) do
        raise ArgumentError,
              "the nearest lv-on for #{type} only runs JS commands, which a test cannot. " <>
                "Send what they push with render_hook/3"
      end
    end

    defp check_bridge!(ancestry) do
      unless Enum.any?(ancestry, &(&1.attrs["phx-hook"] == "LiveBridge")) do
        raise ArgumentError, ~s(the lv-on has no bridge. Add phx-hook="LiveBridge" on it or above)
      end
    end

    defp components!(page, target) do
      cond do
        target in [nil, ""] -> [nil]
        target =~ ~r/\A\d+\z/ -> [String.to_integer(target)]
        true -> for element <- matches!(page, target), do: component_around(page, element)
      end
    end

    defp matches!(page, selector) do
      with [] <- Page.all(page, selector) do
        raise ArgumentError,
              ~s(phx-target="#{selector}" matches nothing in this view. Write @myself or a selector)
      end
    end

    # A browser looks above a selector's match, and `with_target/2` only at the match itself.
    defp component_around(page, element) do
      number = page |> Page.ancestry(element) |> Enum.find_value(& &1.attrs["data-phx-component"])
      number && String.to_integer(number)
    end
  end
end
