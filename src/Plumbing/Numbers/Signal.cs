using MathNet.Numerics.Statistics;

namespace FinCourse.Plumbing;

/// <summary>Robust measures of one channel of a log, in which NaN is a missing reading.</summary>
internal static class Signal
{
    /// <summary>The standard deviation of normal noise, over its median absolute value.</summary>
    public const double MedianToSigma = 1.4826;

    // A long log is sampled, so that these measures take no longer for a million rows.
    private const int MedianSampleSize = 2000;
    private const int NoiseSampleSize = 4000;

    // Steps of the golden ratio cannot fall into rhythm with interleaved sensors, as a fixed stride can.
    private const double GoldenStep = 0.6180339887498949;

    // A third difference has the weights 1, −3, 3, −1, so its variance is 1 + 9 + 9 + 1 times that of a reading.
    private const double ThirdDifferenceVariance = 20;

    // A third difference is a spike if it is this many times their median, and at least this large.
    private const double SpikeInMedians = 6;
    private const double SmallestSpikeK = 2;

    /// <summary>
    /// The median of the values that are present, from an even sample of a long list; NaN if there are none.
    /// </summary>
    public static double Median(int count, Func<int, double> value)
    {
        int sampleSize = Math.Clamp(count, 0, MedianSampleSize);
        List<double> sample = new(sampleSize);
        for (int i = 0; i < sampleSize; i++)
        {
            int index = count <= MedianSampleSize ? i : ScatteredIndex(i, count);
            double sampled = value(index);
            if (!double.IsNaN(sampled))
            {
                sample.Add(sampled);
            }
        }

        return ArrayStatistics.MedianInplace([.. sample]);
    }

    /// <summary>The mean of the readings present, and how many there are.</summary>
    public static (double Mean, int Count) Mean(ReadOnlySpan<double> values)
    {
        double sum = 0;
        int count = 0;
        foreach (double value in values)
        {
            if (!double.IsNaN(value))
            {
                sum += value;
                count++;
            }
        }

        return (sum / count, count);
    }

    /// <summary>
    /// The standard deviation of one reading, from third differences, which a smooth trend barely enters.
    /// </summary>
    public static double Noise(double[] values)
    {
        double ThirdDifference(int i) => Math.Abs(values[i + 3] - 3 * values[i + 2] + 3 * values[i + 1] - values[i]);

        // A coarse sensor repeats itself, so that the median is zero; a mean with the spikes left out is not.
        int differences = values.Length - 3;
        double spike = Math.Max(SpikeInMedians * Median(differences, ThirdDifference), SmallestSpikeK);
        int stride = Math.Max(1, values.Length / NoiseSampleSize);
        double sumOfSquares = 0;
        int count = 0;
        for (int i = 0; i < differences; i += stride)
        {
            double difference = ThirdDifference(i);
            if (difference < spike)
            {
                sumOfSquares += difference * difference;
                count++;
            }
        }

        if (count == 0)
        {
            return 0;
        }

        return Math.Sqrt(sumOfSquares / count / ThirdDifferenceVariance);
    }

    /// <summary>
    /// Spikes and short excursions: a jump that no fin could make, undone by an opposite jump soon after.
    /// </summary>
    public static List<(int First, int Last)> Excursions(double[] values) =>
        ExcursionSearch.Find(values, Noise(values));

    /// <summary>The readings with their excursions marked missing; the same array if there are none.</summary>
    public static double[] WithoutExcursions(double[] values, out int removed)
    {
        removed = 0;
        List<(int First, int Last)> excursions = Excursions(values);
        if (excursions.Count == 0)
        {
            return values;
        }

        double[] clean = [.. values];
        foreach ((int first, int last) in excursions)
        {
            int rows = last - first + 1;
            Array.Fill(clean, double.NaN, first, rows);
            removed += rows;
        }

        return clean;
    }

    /// <summary>The least-squares line through the readings in a range of rows.</summary>
    public static Trend TrendOf(double[] times, double[] values, int first, int last)
    {
        // Times and readings are measured from the first of each, so that their squares keep their precision.
        double origin = FirstPresent(values, first, last);
        var sums = new LineSums();
        for (int row = first; row <= last; row++)
        {
            if (!double.IsNaN(values[row]))
            {
                sums.Add(times[row] - times[first], values[row] - origin);
            }
        }

        return new Trend(sums.Count, origin + sums.MeanY, sums.Slope, sums.SlopeError, sums.Scatter);
    }

    private static int ScatteredIndex(int i, int count)
    {
        double fraction = (i * GoldenStep) % 1;
        return (int)(fraction * count);
    }

    private static double FirstPresent(double[] values, int first, int last)
    {
        for (int row = first; row <= last; row++)
        {
            if (!double.IsNaN(values[row]))
            {
                return values[row];
            }
        }

        return double.NaN;
    }

    /// <summary>A straight line through readings.</summary>
    /// <param name="Count">How many readings were present.</param>
    /// <param name="Mean">Their mean; NaN if there were none.</param>
    /// <param name="Slope">The change per second.</param>
    /// <param name="SlopeError">The standard error of the slope.</param>
    /// <param name="Scatter">The standard deviation of the readings about the line.</param>
    public readonly record struct Trend(int Count, double Mean, double Slope, double SlopeError, double Scatter);
}
