default x=07;
default y=+7;
default w=-1;
default h=99999999999;
default x=-;
