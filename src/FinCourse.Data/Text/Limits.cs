namespace FinCourse.Data;

/// <summary>The largest input that is read. Anything larger is refused before it costs time or memory.</summary>
internal static class Limits
{
    public const long FileBytes = 200_000_000;
    public const int Columns = 256;
    public const int LineLength = 65_536;

    public static byte[] Read(string path, long limit = FileBytes)
    {
        try
        {
            // A logger or a spreadsheet may still have the file open.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            if (!file.CanSeek)
            {
                throw new FinCourseException($"{path} is a device or a pipe. Save its output to a file, and read that.");
            }

            byte[] bytes = file.Length <= limit ? new byte[file.Length] : throw TooLarge(path, file.Length, limit);
            file.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw new FinCourseException($"{path} cannot be read ({problem.Message}). Close any program that has it locked, and check its permissions.", problem);
        }
    }

    public static FinCourseException TooLarge(string what, long bytes, long limit = FileBytes) =>
        new(Invariant($"{what} is {bytes / 1e6:F0} MB, over the limit of {limit / 1e6:F0} MB. Check that it is the right file; if so, export a shorter stretch or fewer channels."));

    public static FinCourseException TooWide(int line) =>
        new($"line {line} has more than {Columns} columns, which is the limit. Keep one column per sensor and one row per reading.");
}
