defmodule MyAppWeb.Late do
  @moduledoc "With `?late`, holds a page's row broadcasts back. A click on `#release` lets the newest through."

  import Phoenix.LiveView

  def on_mount(:default, %{"late" => _}, _session, socket) do
    {:cont,
     socket
     |> put_private(:held, [])
     |> attach_hook(:late, :handle_info, &hold/2)
     |> attach_hook(:late, :handle_event, &release/3)}
  end

  def on_mount(:default, _params, _session, socket), do: {:cont, socket}

  defp hold({:lv_elements_rows, _topic, _ids} = message, socket) do
    if Process.delete({:released, message}),
      do: {:cont, socket},
      else: {:halt, put_private(socket, :held, [message | socket.private.held])}
  end

  defp hold(_message, socket), do: {:cont, socket}

  defp release("release", _params, socket) do
    {newest, rest} = Enum.split(socket.private.held, 1)
    for message <- newest, do: Process.put({:released, send(self(), message)}, true)
    {:halt, put_private(socket, :held, rest)}
  end

  defp release(_event, _params, socket), do: {:cont, socket}
end

defmodule MyAppWeb.Layouts do
  @moduledoc false
  use Phoenix.Component

  def root(assigns) do
    ~H"""
    <!DOCTYPE html>
    <html lang="en">
      <head>
        <link rel="icon" href="data:," />
        <style>
          lv-drag-highlight { display: flex; gap: 20px }
          lv-sortable-list { width: 200px; min-height: 400px }
          lv-sortable-list > div { padding: 16px }
        </style>
        <script type="module" src="/app.js"></script>
      </head>
      <body>{@inner_content}</body>
    </html>
    """
  end

  def late(assigns) do
    ~H"""
    <button id="release" phx-click="release">Release</button>
    {@inner_content}
    """
  end
end

defmodule MyAppWeb.Router do
  @moduledoc false
  use Phoenix.Router
  import Phoenix.LiveView.Router

  live_session :boards,
    on_mount: MyAppWeb.Late,
    root_layout: {MyAppWeb.Layouts, :root},
    layout: {MyAppWeb.Layouts, :late} do
    live "/boards/:board", MyAppWeb.KanbanLive
    live "/feeds/:board", MyAppWeb.FeedLive
  end
end

defmodule MyAppWeb.Endpoint do
  @moduledoc false
  use Phoenix.Endpoint, otp_app: :lv_elements

  socket "/live", Phoenix.LiveView.Socket

  plug :script
  plug :fetch_query_params
  plug MyAppWeb.Router

  defp script(%{request_path: "/app.js"} = conn, _opts) do
    conn |> put_resp_content_type("text/javascript") |> send_file(200, config(:script)) |> halt()
  end

  defp script(conn, _opts), do: conn
end
