unknown-extension = { $path }: unknown extension "{ $extension }"; expected { $expected }
