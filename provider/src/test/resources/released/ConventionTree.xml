<?xml version="1.0" encoding="utf-8"?>
<LinkedHashMap>
  <Tags>
    <Tag>a</Tag>
    <Tag>b</Tag>
  </Tags>
  <first_x0020_name>Ann</first_x0020_name>
</LinkedHashMap>