if Code.ensure_loaded?(Ecto.Query) do
  defmodule LvElements.Ecto.Table do
    @moduledoc false
    # The caller's query and options, and the reads and writes that stay inside them.

    import Ecto.Query

    alias LvElements.Ecto.Key
    alias LvElements.Id

    @type t :: %__MODULE__{}
    @type row :: %{id: term(), position: integer() | nil, list: term()}

    # `query` is as the caller reads rows, `scope` is only its conditions, and `whole` has none.
    defstruct ~w(repo query scope whole source prefix key position list tree? lists direction max lock)a

    @options [
      :list,
      :parent,
      :lists,
      :lock,
      position: :position,
      direction: :asc,
      max: 2 ** 31 - 1
    ]

    @spec new(module(), Ecto.Queryable.t(), keyword()) :: t()
    def new(repo, queryable, opts) do
      opts = Keyword.validate!(opts, @options)
      query = Ecto.Queryable.to_query(queryable)
      key = Key.of(query)
      check!(repo, query, opts)
      {source, _schema} = query.from.source
      prefix = query.from.prefix || query.prefix
      whole = %{Ecto.Queryable.to_query(query.from.source) | prefix: prefix}

      %__MODULE__{
        repo: repo,
        query: query,
        scope: scope(query, whole, key),
        whole: whole,
        source: source,
        prefix: prefix,
        key: key,
        position: opts[:position],
        list: opts[:list] || opts[:parent],
        tree?: opts[:parent] != nil,
        lists: List.wrap(opts[:lists]),
        direction: opts[:direction],
        max: opts[:max],
        lock: opts[:lock]
      }
    end

    defp check!(repo, query, opts) do
      {_source, schema} = query.from.source
      list = opts[:list] || opts[:parent]

      problem =
        cond do
          repo.__adapter__() != Ecto.Adapters.Postgres ->
            "needs PostgreSQL, and #{inspect(repo)} uses #{inspect(repo.__adapter__())}"

          query.limit || query.offset ->
            "needs whole lists. Take the limit and the offset out of the query"

          opts[:position] not in schema.__schema__(:fields) ->
            "found no #{inspect(opts[:position])} in #{inspect(schema)}. Name it with :position"

          list && list not in schema.__schema__(:fields) ->
            "found no #{inspect(list)} in #{inspect(schema)}. Correct :list or :parent"

          opts[:list] && opts[:parent] ->
            "takes :list or :parent, and got both"

          is_nil(list) != is_nil(opts[:lists]) ->
            "needs :lists, the lists that may take rows, together with :list or :parent"

          opts[:direction] not in [:asc, :desc] ->
            "takes a :direction of :asc or :desc"

          true ->
            nil
        end

      if problem, do: raise(ArgumentError, "LvElements.Ecto " <> problem)
    end

    # A join can repeat a row, and cannot always be updated. Plain conditions stay in the open,
    # where an index serves them.
    defp scope(query, whole, key) do
      query = Enum.reduce([:select, :preload, :order_by, :lock], query, &exclude(&2, &1))

      if match?(%{joins: [], distinct: nil, group_bys: [], havings: []}, query) do
        query
      else
        where(
          whole,
          [r],
          field(r, ^key.name) in subquery(select(query, [r], field(r, ^key.name)))
        )
      end
    end

    @doc """
    Runs `fun` in a transaction, after every earlier one on this table. One lock cannot deadlock,
    and it also covers what row locks miss: an empty list, and two rows that enter each other.
    """
    @spec in_turn(t(), function()) :: {:ok, term()} | {:error, term()}
    def in_turn(%{repo: repo} = table, fun) do
      name = "lv_elements:#{table.source}:#{table.lock}"

      turn = fn ->
        repo.query!("SELECT pg_advisory_xact_lock(hashtextextended($1, 0))", [name])
        fun.()
      end

      with {:ok, result} <- repo.transaction(turn), do: result
    end

    @doc "The rows that a browser's ids name, in that order. They are locked, so nobody deletes one midway."
    @spec fetch_all(t(), [String.t()]) :: {:ok, [row()]} | {:error, :not_found}
    def fetch_all(table, sent), do: table |> held(sent) |> Id.fetch_all(sent)

    @doc "The same, less those that are not there."
    @spec fetch_any(t(), [String.t()]) :: [row()]
    def fetch_any(table, sent), do: table |> held(sent) |> Id.fetch_any(sent)

    defp held(table, sent), do: index(table, lock(table.scope, "FOR NO KEY UPDATE"), sent)

    @doc "The rows of `query` that a browser's ids may name, for `LvElements.Id.fetch/2`."
    @spec index(t(), Ecto.Query.t(), [String.t()]) :: map()
    def index(_table, _query, []), do: %{}

    def index(table, query, sent) do
      ids = Enum.flat_map(sent, &Key.cast(table.key, &1))
      Id.index(for row <- all(table, Key.among(query, table.key, ids)), do: {row.id, row})
    end

    @spec get(t(), term()) :: row() | nil
    def get(table, id), do: List.first(all(table, Key.among(table.scope, table.key, [id])))

    @spec all(t(), Ecto.Query.t()) :: [row()]
    def all(%{key: key, position: position, list: list} = table, query) do
      query =
        select(query, [r], %{id: field(r, ^key.name), position: field(r, ^position), list: nil})

      query = if list, do: select_merge(query, [r], %{list: field(r, ^list)}), else: query
      table.repo.all(query)
    end

    @doc "A query for the rows of a list, less those that are moving."
    @spec others(t(), term(), [row()]) :: Ecto.Query.t()
    def others(table, list, moving) do
      ids = Enum.map(moving, & &1.id)
      query = where(table.scope, [r], field(r, ^table.key.name) not in ^ids)

      cond do
        table.list == nil -> query
        list == nil -> where(query, [r], is_nil(field(r, ^table.list)))
        true -> where(query, [r], field(r, ^table.list) == ^list)
      end
    end

    @spec sorted(Ecto.Query.t(), t(), :asc | :desc) :: Ecto.Query.t()
    def sorted(query, table, direction) do
      order_by(query, ^[{direction, table.position}, {direction, table.key.name}])
    end

    @doc "Keeps the rows that are past `row` in a direction. The first test is the one for an index."
    @spec past(Ecto.Query.t(), t(), row(), :asc | :desc) :: Ecto.Query.t()
    def past(query, %{position: position, key: %{name: key}}, row, :asc) do
      query
      |> where([r], field(r, ^position) >= ^row.position)
      |> where([r], field(r, ^position) > ^row.position or field(r, ^key) > ^row.id)
    end

    def past(query, %{position: position, key: %{name: key}}, row, :desc) do
      query
      |> where([r], field(r, ^position) <= ^row.position)
      |> where([r], field(r, ^position) < ^row.position or field(r, ^key) < ^row.id)
    end

    @spec list_change(t(), term()) :: keyword()
    def list_change(%{list: nil}, _list), do: []
    def list_change(table, list), do: [{table.list, list}]

    @doc "Writes `{id, position}` pairs, and the same other `changes` to each, in one statement."
    @spec write(t(), [{term(), integer()}], keyword()) :: term()
    def write(_table, [], _changes), do: nil

    def write(%{key: key} = table, pairs, changes) do
      {ids, positions} = Enum.unzip(pairs)

      query =
        from(r in table.scope,
          join:
            new in fragment(
              "SELECT * FROM unnest(?, ?) AS pairs(id, position)",
              type(^ids, ^{:array, key.type}),
              type(^positions, {:array, :integer})
            ),
          on: field(r, ^key.name) == new.id,
          update: [set: [{^table.position, new.position}]]
        )

      table.repo.update_all(query, if(changes == [], do: [], else: [set: changes]))
    end

    @doc "The rows as the caller's query reads them, in the order of `ids`."
    @spec read(t(), [term()]) :: [struct()]
    def read(_table, []), do: []

    def read(%{key: key} = table, ids) do
      ids = Enum.uniq(ids)
      rows = table.repo.all(Key.among(table.query, key, ids))
      by_id = Map.new(rows, &{Map.fetch!(&1, key.name), &1})
      for id <- ids, row = by_id[id], do: row
    end
  end
end
