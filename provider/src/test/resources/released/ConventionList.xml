<?xml version="1.0" encoding="utf-8"?>
<Squares>
  <Square>
    <Side>1</Side>
  </Square>
  <Square>
    <Side>2</Side>
  </Square>
</Squares>