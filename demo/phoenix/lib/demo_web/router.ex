defmodule DemoWeb.Router do
  use Phoenix.Router, helpers: false

  import Phoenix.LiveView.Router

  pipeline :browser do
    plug :accepts, ["html"]
    plug :fetch_session
    plug :fetch_live_flash
    plug :put_root_layout, html: {DemoWeb.Layouts, :root}
    plug :protect_from_forgery
    plug :put_secure_browser_headers
  end

  scope "/", DemoWeb do
    pipe_through :browser

    live "/", BoardLive
    live "/shopping", ShoppingLive
    live "/zones", ZonesLive
    live "/form", FormLive
    live "/tree", TreeLive
    live "/items", ItemsLive
    live "/table", TableLive
    live "/colors", ColorsLive
    live "/hooks", HooksLive
  end

  if Application.compile_env(:demo, :lab) do
    pipeline :lab do
      plug DemoLab.StrictPolicy
    end

    scope "/lab", DemoLab do
      post "/commands", Commands, []
    end

    scope "/lab", DemoLab do
      pipe_through [:browser, :lab]

      live "/stage", StageLive
      live "/lists", ListsLive
      live "/bridge", BridgeLive
    end
  end
end
