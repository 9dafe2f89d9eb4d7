LvElements.TestApp.start()
ExUnit.start(assert_receive_timeout: 10_000, timeout: 300_000)
