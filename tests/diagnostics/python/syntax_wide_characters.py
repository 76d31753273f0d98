print("你好 é"）
