namespace nanoFramework.Nxp.Lcd.Tool.Captures;

/// <summary>The i2c decoder's annotations. It needs addresses and data; starts, stops and acknowledges count if present.</summary>
internal sealed class SigrokI2c(CaptureText text, double? sampleRate) : SigrokCapture(text, "i2c", sampleRate)
{
    protected override void Parse()
    {
        foreach (Annotation annotation in Annotations())
        {
            TransferBuilder bus = Bus(annotation.Decoder);
            int colon = annotation.Text.IndexOf(':');
            string kind = (colon < 0 ? annotation.Text : annotation.Text[..colon]).ToLowerInvariant();
            ReadOnlySpan<char> value = annotation.Text.AsSpan(colon + 1).Trim();
            switch (kind)
            {
                case "start" or "start repeat" or "stop":
                    bus.Stop();
                    break;
                case "address write" or "address read":
                    bus.Begin(annotation.Line, Seconds(annotation), Byte(annotation, value), isRead: kind == "address read");
                    break;
                case "data write" or "data read" when bus.IsOpen:
                    bus.Add(Byte(annotation, value));
                    break;
                case "data write" or "data read":
                    bus.Skip(annotation.Line);
                    break;
                case "nack":
                    bus.Refuse();
                    break;
                case "ack":
                    bus.Acknowledge();
                    break;
                case not ("read" or "write" or "0" or "1"):
                    throw Bad(annotation.Line, $"{Printable.Quote(annotation.Text)} is not an annotation of the i2c decoder.");
            }
        }
    }
}
