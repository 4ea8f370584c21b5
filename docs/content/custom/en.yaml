free: "{size, bytes} free"
