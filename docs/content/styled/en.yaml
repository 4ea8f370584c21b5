used: "{size, bytes, binary} used"
