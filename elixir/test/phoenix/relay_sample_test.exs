defmodule LvElements.RelaySampleTest do
  @moduledoc "The manual's relay of drags, for an app that does without the package."
  use ExUnit.Case, async: true

  import Phoenix.ConnTest
  import Phoenix.LiveViewTest

  @endpoint MyAppWeb.Endpoint

  defmodule RelayLive do
    use Phoenix.LiveView

    def mount(_params, %{"name" => name}, socket) do
      if connected?(socket), do: Phoenix.PubSub.subscribe(MyApp.PubSub, "drags")
      {:ok, assign(socket, name: name)}
    end

    def handle_event("drag", drag, socket) do
      message =
        drag
        |> Map.take(~w(drag seq phase id list next prev onto items copy))
        |> Map.put("label", socket.assigns.name)

      Phoenix.PubSub.broadcast(MyApp.PubSub, "drags", {:drag, message})
      {:noreply, socket}
    end

    def handle_info({:drag, drag}, socket), do: {:noreply, push_event(socket, "drag", drag)}

    def render(assigns), do: ~H"<p>{@name}</p>"
  end

  test "a drag reaches the others under its sender's name, with no other field" do
    [sender, viewer] =
      for name <- ["Teal Otter", "Red Fox"] do
        {:ok, view, _html} = live_isolated(build_conn(), RelayLive, session: %{"name" => name})
        view
      end

    render_hook(sender, "drag", %{drag: "1", id: "a", label: "Red Fox", color: "red"})
    assert_push_event(viewer, "drag", message)
    assert message == %{"drag" => "1", "id" => "a", "label" => "Teal Otter"}
  end
end
