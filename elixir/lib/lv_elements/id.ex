defmodule LvElements.Id do
  @moduledoc false
  # Matches the string that a browser sent with the ids that the server has.

  @doc """
  What `sent` may stand for, the likeliest first: itself, and the integer or UUID that ends a DOM
  id such as `"products-1"`. Other endings are not tried, or `"big-cat"` could be taken for `"cat"`.
  """
  @spec readings(String.t()) :: [String.t() | integer()]
  def readings(sent) do
    uuid = Regex.run(~r/.-([[:xdigit:]]{8}(?:-[[:xdigit:]]{4}){3}-[[:xdigit:]]{12})\z/, sent)
    integer = Regex.run(~r/\A.+?-(-?\d+)\z/, sent)

    case {uuid, integer} do
      {[_, uuid], _} -> [sent, uuid]
      {_, [_, digits]} -> [sent, String.to_integer(digits)]
      _ -> [sent]
    end
  end

  @doc "Makes a table for `fetch/2` from `{id, value}` pairs."
  @spec index(Enumerable.t()) :: map()
  def index(pairs) do
    for {id, value} <- pairs, key <- [id, to_string(id)], into: %{}, do: {key, value}
  end

  @spec fetch(map(), String.t() | nil) :: {:ok, term()} | :error
  def fetch(_index, nil), do: :error

  def fetch(index, sent) do
    Map.fetch(index, Enum.find(readings(sent), sent, &is_map_key(index, &1)))
  end

  @doc "The values of the ids that are there."
  @spec fetch_any(map(), [String.t()]) :: [term()]
  def fetch_any(index, sent), do: for(id <- sent, {:ok, value} <- [fetch(index, id)], do: value)

  @doc "The value for each id, once, or an error if any is missing."
  @spec fetch_all(map(), [String.t()]) :: {:ok, [term()]} | {:error, :not_found}
  def fetch_all(index, sent) do
    found = Enum.map(sent, &fetch(index, &1))

    if :error in found,
      do: {:error, :not_found},
      else: {:ok, for({:ok, value} <- found, uniq: true, do: value)}
  end
end
