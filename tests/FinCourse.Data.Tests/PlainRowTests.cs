using System.Globalization;

namespace FinCourse.Data.Tests;

/// <summary>Rows of plain numbers take a short cut through the reader, which must change nothing.</summary>
public class PlainRowTests
{
    [Theory]
    [InlineData(",", ".")]
    [InlineData(";", ",")]
    [InlineData("\t", ",")]
    [InlineData("|", ".")]
    public void Plain_rows_among_padded_ones_give_the_numbers_that_were_written(string separator, string mark)
    {
        var random = new Random(3);
        List<double> written = [];
        List<string> lines = [string.Join(separator, "time (s)", "T1 (°C)", "T2 (°C)")];
        for (int row = 0; row < 300; row++)
        {
            string reading = (-4 + row * 0.1 + random.NextDouble() / 10).ToString(
                $"F{random.Next(1, 6)}",
                CultureInfo.InvariantCulture
            );
            written.Add(double.Parse(reading, CultureInfo.InvariantCulture));
            string padding = row % 7 == 0 ? " " : "";
            lines.Add(string.Join(separator, $"{row}", reading.Replace(".", mark) + padding, $"+2{row % 2}"));
        }

        Recording log = Recordings.Parse(string.Join('\n', lines));

        Assert.Equal(written, log.ToFrame().GetColumnAt<double>(1).Values);
    }
}
