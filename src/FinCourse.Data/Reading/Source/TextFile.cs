using System.Text;

namespace FinCourse.Data;

/// <summary>Reads a text file a piece at a time, so that a long log takes memory only for its numbers.</summary>
internal static class TextFile
{
    /// <summary>Decoded, a piece is still a small object, which the garbage collector frees cheaply.</summary>
    private const int BytesInAPiece = 32_768;

    /// <summary>The encoding is judged from this much. The headings, where it matters, are at the top.</summary>
    private const int BytesForEncoding = 131_072;

    /// <summary>What may follow the last line end. Zeros are also the other half of a UTF-16 character.</summary>
    private static ReadOnlySpan<byte> Filler => [0, 0x1A, (byte)' ', (byte)'\t'];

    /// <summary>The stream must stay open for as long as the source is in use.</summary>
    public static Source Open(Stream file, string? encodingName)
    {
        byte[] start = StartOf(file);
        ForeignFile.RefuseBinary(start);
        DecodedText decoded = TextDecoder.Decode(start, encodingName);

        // A logger may still be adding to the file, and every pass must see the same lines.
        long length = file.Length;
        Encoding encoding = TextDecoder.EncodingOf(start, encodingName);
        (int lineEnds, bool endsWithLineBreak) = Survey(file, length, encoding);
        IEnumerable<string> pieces = Pieces(file, length, encoding);
        return new Source("text", LineSplitter.Split(pieces), MostLines: lineEnds + (endsWithLineBreak ? 0 : 1))
        {
            Encoding = decoded.Encoding,
            EndsWithLineBreak = endsWithLineBreak,
        };
    }

    // Cut at a line end, and so not inside a character.
    private static byte[] StartOf(Stream file)
    {
        byte[] start = new byte[Math.Min(file.Length, BytesForEncoding)];
        file.Position = 0;
        file.ReadExactly(start);
        int lastLineEnd = start.AsSpan().LastIndexOfAny((byte)'\n', (byte)'\r');
        return start.Length == BytesForEncoding && lastLineEnd > 0 ? start[..lastLineEnd] : start;
    }

    // The count may be a little too high, but never too low, even where a file mixes its styles of line end.
    private static (int LineEnds, bool EndsWithLineBreak) Survey(Stream file, long length, Encoding encoding)
    {
        byte[] returnAndFeed = encoding.GetBytes("\r\n");
        int lineEnds = 0;
        bool endsWithLineBreak = true;
        foreach (ArraySegment<byte> piece in BytePieces(file, length))
        {
            ReadOnlySpan<byte> bytes = piece;
            lineEnds += bytes.Count((byte)'\n') + bytes.Count((byte)'\r') - bytes.Count(returnAndFeed);
            if (lineEnds > Limits.Rows)
            {
                throw Limits.TooManyRows();
            }

            int last = bytes.LastIndexOfAnyExcept(Filler);
            if (last >= 0)
            {
                endsWithLineBreak = bytes[last] is (byte)'\n' or (byte)'\r';
            }
        }

        return (lineEnds, endsWithLineBreak);
    }

    private static IEnumerable<string> Pieces(Stream file, long length, Encoding encoding)
    {
        Decoder decoder = encoding.GetDecoder();
        char[] characters = new char[encoding.GetMaxCharCount(LongestPiece(length))];
        foreach (ArraySegment<byte> bytes in BytePieces(file, length))
        {
            int count = decoder.GetChars(bytes, characters, flush: false);
            yield return TextDecoder.WithoutFiller(new string(characters, 0, count)).TrimStart('\uFEFF');
        }
    }

    private static int LongestPiece(long length) => (int)Math.Min(length, BytesInAPiece);

    // Each piece is good only until the next is asked for.
    private static IEnumerable<ArraySegment<byte>> BytePieces(Stream file, long length)
    {
        byte[] buffer = new byte[LongestPiece(length)];
        for (long position = 0; position < length; position += BytesInAPiece)
        {
            int count = LongestPiece(length - position);
            file.Position = position;
            file.ReadExactly(buffer, 0, count);
            yield return new ArraySegment<byte>(buffer, 0, count);
        }
    }
}
