is_done = true
owner = null
