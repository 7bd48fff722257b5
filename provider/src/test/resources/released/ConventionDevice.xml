<?xml version="1.0" encoding="utf-8"?>
<Device>
  <Code>c</Code>
  <Active>true</Active>
  <Model>m</Model>
  <Note>n</Note>
</Device>