namespace nanoFramework.Nxp.Lcd.Tool.Files;

/// <summary>Reads a user's file or pipe whole, and refuses one past a limit without reading on.</summary>
internal static class InputFile
{
    private const int StartLength = 16;

    /// <param name="path">The file.</param>
    /// <param name="limitMegabytes">The most that it may hold.</param>
    /// <param name="checkStart">Sees the first bytes before the size is judged, since a file of the wrong kind is often large.</param>
    public static byte[] Read(string path, int limitMegabytes, Action<byte[]>? checkStart = null)
    {
        try
        {
            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using var bytes = new MemoryStream();
            byte[] buffer = new byte[64 * 1024];
            bytes.Write(buffer, 0, stream.ReadAtLeast(buffer, StartLength, throwOnEndOfStream: false));
            checkStart?.Invoke(bytes.ToArray());
            RequireWithin(path, stream.CanSeek ? stream.Length : 0, limitMegabytes);
            for (int count; (count = stream.Read(buffer)) > 0;)
            {
                bytes.Write(buffer, 0, count);
                RequireWithin(path, bytes.Length, limitMegabytes);
            }

            return bytes.ToArray();
        }
        catch (Exception failure) when (FileFailure.Describe(failure, path) is string cause)
        {
            throw new BadInputException(path, $"can't be read: {cause}");
        }
    }

    public static void RequireWithin(string path, long length, int limitMegabytes)
    {
        if (length > (long)limitMegabytes << 20)
        {
            throw new BadInputException(path, $"is larger than the limit of {limitMegabytes} MB.");
        }
    }
}
