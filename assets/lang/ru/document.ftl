unknown-extension = { $path }: неизвестное расширение «{ $extension }»; ожидается { $expected }
