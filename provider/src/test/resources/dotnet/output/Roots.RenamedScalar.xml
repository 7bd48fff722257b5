<?xml version="1.0" encoding="utf-8"?>
<Answer xmlns="urn:a">42</Answer>