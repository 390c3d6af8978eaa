# Reading speed: a data section of about 50 MB, in plain records and in tables. Data: make_data.py.
set Sites;
set Items;
param stock{Sites, Items} >= 0, default 0;
param price{Sites, Items} >= 0;
var x >= 0;
s.t. one: x >= stock["site0","item0"] + price["site0","item0"];
end;
