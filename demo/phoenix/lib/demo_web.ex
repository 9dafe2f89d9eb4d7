defmodule DemoWeb do
  @moduledoc "`use DemoWeb, :live_view`, `:live_component` or `:html`."

  @spec __using__(:live_view | :live_component | :html) :: Macro.t()
  defmacro __using__(kind) do
    base = %{
      live_view: Phoenix.LiveView,
      live_component: Phoenix.LiveComponent,
      html: Phoenix.Component
    }

    quote do
      use unquote(Map.fetch!(base, kind))

      use Phoenix.VerifiedRoutes,
        endpoint: DemoWeb.Endpoint,
        router: DemoWeb.Router,
        statics: ["assets"]

      alias DemoWeb.Layouts
      alias Phoenix.LiveView.JS
    end
  end
end
