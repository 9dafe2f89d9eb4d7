defmodule Demo.Garden do
  @moduledoc "Zones of plants. Subscribers get each move as a message, which is what a stream needs."

  alias Demo.Store
  alias LvElements.{Drop, Order}

  @type plant :: %{id: String.t(), name: String.t(), zone: String.t()}
  @type beds :: %{String.t() => [plant()]}
  @type zone :: %{id: String.t(), title: String.t(), color: String.t(), max: pos_integer() | nil}

  @typedoc "`plants`, as they were, went to `index` in the zone `to`. `counts` is each zone's new size."
  @type move :: %{
          version: pos_integer(),
          plants: [plant()],
          to: String.t(),
          index: non_neg_integer(),
          counts: %{String.t() => non_neg_integer()}
        }

  @external_resource path = Path.expand("../../priv/zones.json", __DIR__)
  zones = path |> File.read!() |> Jason.decode!(keys: :atoms)

  @zones Enum.map(zones, &Map.delete(&1, :plants))
  @seed Map.new(zones, fn zone ->
          {zone.id,
           for(name <- zone.plants, do: %{id: String.downcase(name), name: name, zone: zone.id})}
        end)

  @spec zones() :: [zone()]
  def zones, do: @zones

  @doc "The caller gets `{:moved, move}` after each move."
  @spec subscribe(String.t()) :: :ok | {:error, term()}
  def subscribe(room), do: Phoenix.PubSub.subscribe(Demo.PubSub, moves_topic(room))

  @doc "The `version` of the last move, and the plants in each zone, by the zone's id."
  @spec plants(String.t()) :: {non_neg_integer(), beds()}
  def plants(room), do: Store.get("garden:#{room}", {0, @seed})

  @spec counts(beds()) :: %{String.t() => non_neg_integer()}
  def counts(beds), do: Map.new(beds, fn {id, plants} -> {id, length(plants)} end)

  @doc "Moves one plant or several, as an `lv-reorder` payload asks."
  @spec move(String.t(), map()) :: {:ok, {pos_integer(), beds()}} | {:error, String.t()}
  def move(room, params) do
    Store.update("garden:#{room}", {0, @seed}, fn {last, beds} ->
      with {:ok, drop, plants, zone} <- find(beds, params),
           {:ok, beds, index} <- put(beds, plants, zone, drop) do
        # Sent from inside the update, so that every browser hears the moves in the same order.
        move = %{
          version: last + 1,
          plants: plants,
          to: zone.id,
          index: index,
          counts: counts(beds)
        }

        Phoenix.PubSub.local_broadcast(Demo.PubSub, moves_topic(room), {:moved, move})
        {:ok, {move.version, beds}}
      end
    end)
  end

  defp find(beds, params) do
    by_id = for {_zone, plants} <- beds, plant <- plants, into: %{}, do: {plant.id, plant}

    with {:ok, drop} <- Drop.parse(params),
         %{} = zone <- Enum.find(@zones, &(&1.id == drop.to)),
         [_ | _] = plants <- for(id <- Enum.uniq(drop.items), plant = by_id[id], do: plant) do
      {:ok, drop, plants, zone}
    else
      _ -> {:error, "That plant or bed is gone."}
    end
  end

  # The element's `max` is a courtesy. Two people can still fill the last place at once.
  defp put(beds, plants, zone, drop) do
    beds = Map.new(beds, fn {id, others} -> {id, others -- plants} end)
    others = beds[zone.id]

    if zone.max && length(others) + length(plants) > zone.max do
      {:error, "#{zone.title} takes at most #{zone.max} plants."}
    else
      moved = for plant <- plants, do: %{plant | zone: zone.id}
      {:ok, bed} = Order.insert(others, moved, drop)
      {:ok, %{beds | zone.id => bed}, Enum.find_index(bed, &(&1 == hd(moved)))}
    end
  end

  defp moves_topic(room), do: "garden-moves:#{room}"
end
