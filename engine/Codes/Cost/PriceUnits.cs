namespace ReconstructionSuite.Engine.Codes.Cost;

/// <summary>One spelling for each unit of a price.</summary>
public static class PriceUnits
{
    public const string CubicMetre = "m3";
    public const string SquareMetre = "m2";
    public const string Metre = "m";
    public const string Kilogram = "kg";
    public const string Each = "each";
    public const string LumpSum = "lump sum";

    /// <summary>A unit that is not known is kept as typed.</summary>
    public static string Normalise(string unit)
    {
        var bare = string.Concat(unit.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('.' or '^'))).ToLowerInvariant();
        if (bare.Split('/') is ["€" or "eur" or "euro", var per]) bare = per;
        return bare switch
        {
            "m3" or "m³" or "mc" or "metrocubo" or "metricubi" => CubicMetre,
            "m2" or "m²" or "mq" or "metroquadro" or "metroquadrato" or "metriquadri" or "metriquadrati" => SquareMetre,
            "m" or "ml" or "metro" or "metri" or "metrolineare" => Metre,
            "kg" or "chilogrammo" or "chilogrammi" => Kilogram,
            "each" or "cad" or "cadauno" or "cadauna" or "n" or "n°" or "nr" or "pz" => Each,
            "lumpsum" or "acorpo" or "corpo" => LumpSum,
            _ => unit.Trim(),
        };
    }
}
