unknown-extension = { $path }: naməlum uzantı “{ $extension }”; gözlənilir: { $expected }
