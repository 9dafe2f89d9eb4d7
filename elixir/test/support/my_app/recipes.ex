defmodule MyApp.Recipes do
  @moduledoc "The context functions that the docs quote."

  import Ecto.Query

  alias MyApp.{Card, Folder, Repo}

  @columns ~w(todo doing done)

  def cards(board_id) do
    from(c in Card, where: c.board_id == ^board_id, order_by: [:position, :id])
  end

  def add_card(board_id, column, title) do
    card = %Card{board_id: board_id, column: column, title: title}

    Repo
    |> LvElements.Ecto.insert(cards(board_id), card, list: :column, lists: @columns)
    |> LvElements.Live.broadcast({MyApp.PubSub, "board:#{board_id}"})
  end

  def delete_card(card) do
    card |> Repo.delete() |> LvElements.Live.broadcast({MyApp.PubSub, "board:#{card.board_id}"})
  end

  def move_card(board_id, drop) do
    cards = cards(board_id)

    Repo.transact(fn ->
      with {:ok, changed} <-
             LvElements.Ecto.move(Repo, cards, drop, list: :column, lists: @columns) do
        if Repo.aggregate(where(cards, column: "doing"), :count) <= 3,
          do: {:ok, changed},
          else: {:error, "Doing takes at most 3 cards."}
      end
    end)
  end

  def move_folder(owner_id, drop) do
    folders = where(Folder, owner_id: ^owner_id)

    LvElements.Ecto.move(Repo, folders, drop,
      parent: :parent_id,
      lists: [{"root", nil}, folders],
      position: :rank
    )
  end

  def page(board_id, text, sort, page, page_size) when sort in [:position, :title] do
    pattern = "%" <> String.replace(text, ["\\", "%", "_"], &("\\" <> &1)) <> "%"
    matching = from(c in Card, where: c.board_id == ^board_id and ilike(c.title, ^pattern))
    total = Repo.aggregate(matching, :count)
    page = page |> min(ceil(total / page_size)) |> max(1)

    rows =
      matching
      |> order_by(^[sort, :id])
      |> limit(^page_size)
      |> offset(^((page - 1) * page_size))
      |> Repo.all()

    %{page: page, total: total, rows: rows}
  end

  def move_row(board_id, drop) do
    LvElements.Ecto.move(Repo, where(Card, board_id: ^board_id), drop)
  end
end
