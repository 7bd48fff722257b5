<?xml version="1.0" encoding="utf-8"?>
<Order>
  <Id>7</Id>
  <Lines>
    <Line>tea</Line>
  </Lines>
</Order>