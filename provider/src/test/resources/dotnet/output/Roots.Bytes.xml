<?xml version="1.0" encoding="utf-8"?>
<base64Binary>AQL/</base64Binary>