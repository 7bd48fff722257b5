<?xml version="1.0" encoding="utf-8"?>
<anyType xmlns:q1="http://www.w3.org/2001/XMLSchema" d1p1:type="q1:double" xmlns:d1p1="http://www.w3.org/2001/XMLSchema-instance">1.5</anyType>