defmodule Demo.Customers do
  @moduledoc "10,000 made-up customers. Each room keeps an order of its own, as a list of ids."

  alias Demo.Store
  alias LvElements.{Drop, Order}

  @type t :: %{
          id: pos_integer(),
          name: String.t(),
          address: String.t(),
          zip: String.t(),
          city: String.t(),
          phone: String.t(),
          longitude: float(),
          latitude: float()
        }

  @count 10_000

  @external_resource words = Path.expand("../../priv/customers.json", __DIR__)
  @words words |> File.read!() |> Jason.decode!(keys: :atoms)

  @spec fields() :: [atom()]
  def fields, do: [:name, :address, :zip, :city, :phone, :longitude, :latitude]

  @spec topic(String.t()) :: String.t()
  def topic(room), do: "customers:#{room}"

  @doc """
  The customers whose text holds `filter`, in any case. They are in the room's order when `field`
  is `nil`. Ties are in the order of their ids, whatever the direction.
  """
  @spec list(String.t(), String.t(), atom() | nil, :asc | :desc) :: [t()]
  def list(room, filter, field, direction) do
    all = all()
    needle = String.downcase(filter)
    ids = if field, do: 1..@count, else: Store.get(topic(room), nil) || 1..@count

    found =
      for id <- ids,
          {customer, text} = elem(all, id - 1),
          String.contains?(text, needle),
          do: customer

    if field, do: Enum.sort_by(found, &Map.fetch!(&1, field), direction), else: found
  end

  @doc """
  Moves a customer before `next`, else after `prev`, in the whole order. The payload's indexes are
  of no use here: they count only the rows on one page that pass the filter.
  """
  @spec move(String.t(), map()) :: {:ok, [pos_integer()]} | {:error, String.t()}
  def move(room, params) do
    Store.update(topic(room), nil, fn order ->
      with {:ok, drop} <- Drop.parse(params),
           true <- Enum.any?([drop.prev, drop.next] -- [drop.id], &customer?/1),
           {:ok, order} <- Order.move(order || Enum.to_list(1..@count), %{drop | new: nil}) do
        {:ok, order}
      else
        _ -> {:error, "That row or its neighbours are gone."}
      end
    end)
  end

  defp customer?(id), do: match?({number, ""} when number in 1..@count, Integer.parse(id || ""))

  # Generated once, and shared by every process without a copy.
  defp all do
    with nil <- :persistent_term.get(__MODULE__, nil) do
      all = 1..@count |> Enum.map(&(&1 |> generate() |> with_text())) |> List.to_tuple()
      :persistent_term.put(__MODULE__, all)
      all
    end
  end

  defp with_text(%{name: name, address: address, zip: zip, city: city, phone: phone} = customer) do
    {customer, [name, address, zip, city, phone] |> Enum.join("\n") |> String.downcase()}
  end

  # 7,919 is prime, so `n` takes each value below 10,000 once and no two names are the same.
  defp generate(id) do
    n = rem(id * 7919, @count)
    name = "#{pick(:adjectives, n)} #{pick(:animals, div(n, 25))} #{pick(:trades, div(n, 500))}"

    %{
      id: id,
      name: if(id == @words.markup.id, do: @words.markup.name, else: name),
      address: "#{rem(id * 37, 997) + 1} #{pick(:streets, id)}",
      zip: pad(rem(id * 53, 499), 5),
      city: pick(:cities, n),
      phone: "(#{rem(id * 131, 797) + 200}) 555-01#{pad(rem(n, 100), 2)}",
      longitude: (rem(id * 1_299_709, 3_600_000) - 1_800_000) / 10_000,
      latitude: (rem(id * 611_953, 1_800_000) - 900_000) / 10_000
    }
  end

  defp pick(kind, n), do: Enum.at(@words[kind], rem(n, length(@words[kind])))
  defp pad(number, digits), do: String.pad_leading("#{number}", digits, "0")
end
