defmodule DemoWeb.TableParams do
  @moduledoc """
  A table's state, read from the URL and written back to it. Whatever the URL holds, `parse/3` gives
  the nearest sensible state and makes no atom. Parameters that are not the table's are kept.
  """

  @page_size 10
  @max_page_size 100
  @max_filter_length 100
  @keys ~w(sort_field sort_direction page page_size filter columns)

  defstruct [
    :path,
    :fields,
    :columns,
    :sort_field,
    :sort_direction,
    :page,
    :page_size,
    :filter,
    :other
  ]

  @type t :: %__MODULE__{
          path: String.t(),
          fields: [atom()],
          columns: [atom()],
          sort_field: atom() | nil,
          sort_direction: :asc | :desc,
          page: pos_integer(),
          page_size: pos_integer(),
          filter: String.t(),
          other: map()
        }

  @doc "`path` is where the table's links lead. `fields` are its columns, in their usual order."
  @spec parse(map(), String.t(), [atom()]) :: t()
  def parse(params, path, fields) do
    direction = params["sort_direction"] |> text() |> String.downcase()

    %__MODULE__{
      path: path,
      fields: fields,
      columns: params["columns"] |> text() |> String.split(",") |> columns(fields),
      sort_field: field(params["sort_field"], fields),
      sort_direction: if(String.starts_with?(direction, "desc"), do: :desc, else: :asc),
      page: count(params["page"], 1),
      page_size: params["page_size"] |> count(@page_size) |> min(@max_page_size),
      filter: filter_text(params["filter"]),
      other: params |> Map.drop(@keys) |> Map.filter(fn {_key, value} -> writable?(value) end)
    }
  end

  @doc "Moves a page past the end back to the last one."
  @spec clamp(t(), non_neg_integer()) :: t()
  def clamp(table, total), do: %{table | page: min(table.page, last_page(table, total))}

  @spec last_page(t(), non_neg_integer()) :: pos_integer()
  def last_page(table, total), do: max(div(total + table.page_size - 1, table.page_size), 1)

  @spec offset(t()) :: non_neg_integer()
  def offset(table), do: (table.page - 1) * table.page_size

  @doc "Sorts by a field, or flips the direction if it does already. `nil` clears the sort."
  @spec sort(t(), atom() | nil) :: t()
  def sort(table, field) do
    flip? = table.sort_field == field and table.sort_direction == :asc
    %{table | sort_field: field, sort_direction: if(flip?, do: :desc, else: :asc), page: 1}
  end

  @spec filter(t(), term()) :: t()
  def filter(table, value), do: %{table | filter: filter_text(value), page: 1}

  @doc "Puts the named columns first. Unknown names are dropped, and no column is lost."
  @spec reorder(t(), term()) :: t()
  def reorder(table, names), do: %{table | columns: columns(List.wrap(names), table.fields)}

  @doc "The state as parameters, without those that are at their default."
  @spec to_params(t()) :: map()
  def to_params(table) do
    own = %{
      "sort_field" => table.sort_field,
      "sort_direction" => table.sort_field && table.sort_direction,
      "page" => table.page != 1 && table.page,
      "page_size" => table.page_size != @page_size && table.page_size,
      "filter" => table.filter != "" && table.filter,
      "columns" => table.columns != table.fields && Enum.join(table.columns, ",")
    }

    for {key, value} <- own, value, into: table.other, do: {key, to_string(value)}
  end

  @spec to_path(t()) :: String.t()
  def to_path(table) do
    case table |> to_params() |> Plug.Conn.Query.encode() do
      "" -> table.path
      query -> "#{table.path}?#{query}"
    end
  end

  # Plug reads `a[][b]=1&a[][c]=2` as a list of maps, and raises when asked to write that back.
  defp writable?(%{} = map), do: map |> Map.values() |> Enum.all?(&writable?/1)
  defp writable?(list) when is_list(list), do: Enum.all?(list, &is_binary/1)
  defp writable?(_text), do: true

  defp columns(names, fields) do
    Enum.uniq(for(name <- names, field = field(name, fields), do: field) ++ fields)
  end

  defp field(value, fields) do
    name = value |> text() |> String.downcase()
    Enum.find(fields, &(&1 |> Atom.to_string() |> String.downcase() == name))
  end

  # Read as a float, so that "2.0" and "1e9" mean what they say.
  defp count(value, default) do
    case value |> text() |> String.slice(0, 20) |> Float.parse() do
      {number, _rest} when number >= 1 -> trunc(number)
      _ -> default
    end
  end

  defp filter_text(value),
    do: value |> text() |> String.slice(0, @max_filter_length) |> String.trim()

  # Control characters become spaces: PostgreSQL raises on a null byte.
  defp text(value) when is_binary(value) do
    value |> String.replace(~r/[\x00-\x1f\x7f]/, " ") |> String.trim()
  end

  defp text([_ | _] = values), do: values |> List.last() |> text()
  defp text(_other), do: ""
end
