defmodule DemoWeb.FormLive do
  @moduledoc "Nested rows that reorder with no handler: a drop fires `phx-change`, and Ecto reads the order."
  use DemoWeb, :live_view

  alias Demo.{Recipe, Store}
  alias Phoenix.LiveView.Socket

  @impl true
  @spec mount(map(), map(), Socket.t()) :: {:ok, Socket.t()}
  def mount(params, _session, socket) do
    recipe = Recipe.example()

    {:ok,
     assign(socket,
       page_title: "Form rows",
       room: Store.room(params),
       recipe: recipe,
       form: to_form(Recipe.changeset(recipe)),
       status: nil
     )}
  end

  @impl true
  @spec handle_event(String.t(), map(), Socket.t()) :: {:noreply, Socket.t()}
  def handle_event("validate", %{"recipe" => %{} = params}, socket) do
    changeset = Recipe.changeset(socket.assigns.recipe, params)
    {:noreply, assign(socket, form: to_form(changeset, action: :validate), status: nil)}
  end

  def handle_event("save", %{"recipe" => %{} = params}, socket) do
    changeset = Recipe.changeset(socket.assigns.recipe, params)

    case Ecto.Changeset.apply_action(changeset, :update) do
      # The form keeps its parameters, so that each row keeps its id, and the focus its row.
      {:ok, recipe} ->
        form = to_form(Recipe.changeset(recipe, params))
        {:noreply, assign(socket, recipe: recipe, form: form, status: "Saved.")}

      {:error, changeset} ->
        {:noreply, assign(socket, form: to_form(changeset), status: "Not saved.")}
    end
  end

  attr :field, Phoenix.HTML.FormField, required: true
  attr :label, :string, required: true

  defp input(%{field: field} = assigns) do
    errors = if used_input?(field), do: field.errors, else: []
    assigns = assign(assigns, error: List.first(for {message, _} <- errors, do: message))

    ~H"""
    <div class="field">
      <label for={@field.id}>{@label}</label>
      <input
        id={@field.id}
        class="input"
        name={@field.name}
        value={@field.value}
        autocomplete="off"
        phx-debounce="300"
        aria-invalid={@error && "true"}
        aria-describedby={@error && "#{@field.id}_error"}
      />
      <span :if={@error} id={"#{@field.id}_error"} class="error">{@label} {@error}</span>
    </div>
    """
  end
end
