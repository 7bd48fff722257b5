public class Stock
{
    public int Count = 12;
}
