defmodule DemoWeb.HooksLive do
  @moduledoc "What usually takes a hook each, under one `LiveBridge`. The client's side is in `assets/hooks/`."
  use DemoWeb, :live_view

  alias Demo.{Cities, Store}
  alias Phoenix.LiveView.Socket

  @loudest 80
  @page_size 20
  @orders 100
  @days ~w(Friday Saturday Sunday)
  @no_guest %{name: "", days: []}

  @impl true
  @spec mount(map(), map(), Socket.t()) :: {:ok, Socket.t()}
  def mount(params, _session, socket) do
    if connected?(socket), do: Process.send_after(self(), {:sample, 40}, 1000)

    {:ok,
     socket
     |> assign(page_title: "Hooks", room: Store.room(params), cities: Cities.search(""))
     |> assign(
       volume: 30,
       tickets: 0,
       alerts: false,
       loaded: 0,
       uploaded: [],
       phone: "",
       query: ""
     )
     |> assign(inviting?: false, guest: @no_guest, hint: nil, invited: nil)
     |> load_orders()
     |> allow_upload(:files,
       accept: :any,
       max_entries: 5,
       auto_upload: true,
       progress: &receive_file/3
     )
     |> push_event("samples", %{values: Enum.map(0..39, &sample/1)})}
  end

  @impl true
  @spec handle_event(String.t(), map(), Socket.t()) ::
          {:noreply, Socket.t()} | {:reply, map(), Socket.t()}
  def handle_event("search", %{"value" => text}, socket) when is_binary(text) do
    {:noreply, assign(socket, query: text, cities: Cities.search(text))}
  end

  def handle_event("volume", %{"value" => text}, socket) when is_binary(text) do
    case Integer.parse(text) do
      {volume, ""} when volume in 0..@loudest -> {:noreply, assign(socket, volume: volume)}
      {volume, ""} when volume > @loudest -> {:noreply, set_volume(socket, @loudest)}
      _ -> {:noreply, socket}
    end
  end

  def handle_event("mute", _payload, socket), do: {:noreply, set_volume(socket, 0)}

  def handle_event("book", _payload, socket) do
    # Stands for slow work, so that the loading state can be seen.
    Process.sleep(500)
    socket = update(socket, :tickets, &(&1 + 1))
    {:reply, %{message: "Seat #{socket.assigns.tickets} is yours."}, socket}
  end

  def handle_event("alerts", %{"checked" => alerts}, socket) when is_boolean(alerts) do
    {:noreply, assign(socket, alerts: alerts)}
  end

  def handle_event("flip", _payload, socket) do
    alerts = not socket.assigns.alerts
    {:noreply, socket |> assign(alerts: alerts) |> push_event("alerts", %{value: alerts})}
  end

  def handle_event("invite", _payload, socket), do: {:noreply, assign(socket, inviting?: true)}
  def handle_event("dismiss", _payload, socket), do: {:noreply, assign(socket, inviting?: false)}

  def handle_event("validate", params, socket),
    do: {:noreply, assign(socket, guest: guest(params), hint: nil)}

  def handle_event("save", params, socket) do
    guest = guest(params)

    if String.trim(guest.name) == "" do
      {:noreply, assign(socket, guest: guest, hint: "A guest needs a name.")}
    else
      {:noreply, assign(socket, inviting?: false, guest: @no_guest, invited: describe(guest))}
    end
  end

  def handle_event("more", _payload, socket), do: {:noreply, load_orders(socket)}

  def handle_event("markers", edges, socket),
    do: {:reply, %{markers: Cities.within(edges)}, socket}

  def handle_event("dial", %{"value" => text}, socket) when is_binary(text) do
    {:noreply, assign(socket, phone: text)}
  end

  def handle_event("cancel", %{"ref" => ref}, socket) do
    known? = Enum.any?(socket.assigns.uploads.files.entries, &(&1.ref == ref))
    {:noreply, if(known?, do: cancel_upload(socket, :files, ref), else: socket)}
  end

  # The upload form's changes, and payloads of the wrong shape.
  def handle_event(event, _payload, socket)
      when event in ~w(files search volume alerts dial cancel) do
    {:noreply, socket}
  end

  @impl true
  @spec handle_info({:sample, integer()}, Socket.t()) :: {:noreply, Socket.t()}
  def handle_info({:sample, second}, socket) do
    Process.send_after(self(), {:sample, second + 1}, 1000)
    {:noreply, push_event(socket, "samples", %{values: [sample(second)]})}
  end

  # A patch leaves the value of a focused input alone, and an event does not.
  defp set_volume(socket, volume) do
    socket |> assign(volume: volume) |> push_event("volume", %{value: volume})
  end

  defp days, do: @days

  defp guest(params) do
    name = if is_binary(params["name"]), do: params["name"], else: ""
    %{name: name, days: Enum.filter(List.wrap(params["days"]), &(&1 in @days))}
  end

  defp describe(%{name: name, days: days}) do
    Enum.join([if(name == "", do: "no name", else: name) | days], ", ")
  end

  defp sample(second), do: round(50 + 28 * :math.sin(second / 5) + 12 * :math.sin(second * 1.3))

  defp load_orders(%{assigns: %{loaded: loaded}} = socket) do
    last = min(loaded + @page_size, @orders)

    socket
    |> assign(loaded: last, more?: last < @orders)
    |> stream(:orders, for(id <- (loaded + 1)..last//1, do: %{id: id}))
  end

  defp receive_file(:files, %{done?: true} = entry, socket) do
    size = consume_uploaded_entry(socket, entry, &{:ok, File.stat!(&1.path).size})
    {:noreply, update(socket, :uploaded, &Enum.take([{entry.client_name, size} | &1], 5))}
  end

  defp receive_file(:files, _entry, socket), do: {:noreply, socket}

  defp status(upload, entry) do
    cond do
      upload_errors(upload, entry) != [] -> "over 8 MB"
      upload_errors(upload) != [] and entry.progress == 0 -> "at most 5 files at once"
      true -> "#{entry.progress}%"
    end
  end
end
