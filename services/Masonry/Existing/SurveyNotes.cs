using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Services.Masonry.Elements;

namespace ReconstructionSuite.Services.Masonry.Existing;

/// <summary>What is known of an existing masonry, and whether its tests bear that out.</summary>
internal static class SurveyNotes
{
    /// <summary>Tests that are further than this share from the table's value need explaining (C8.5.4.1).</summary>
    private const double Disagreement = 0.5;

    public static void Add(MasonryType type, CodeEdition edition, FindingsBuilder findings)
    {
        var (name, material) = (type.FoundName, type.Material with { Condition = null });
        var (found, level, setting) = (MasonryProperties.Of(material, edition), material.KnowledgeLevel ?? KnowledgeLevel.LC1, $"materials.{name}");
        if (material.GammaM is null) findings.Assume(setting + ".gammaM", "masonry.assume.gamma", name, MasonryStrengths.DefaultGammaM);
        findings.Assume(
            setting + ".knowledgeLevel", "existing-masonry.assume.found", name, level.ToString(), Describe(found), found.ConfidenceFactor, type.Static.Factor,
            type.Seismic.Factor);
        if (material.Typology is null)
        {
            findings.Assume(setting + ".compressiveStrength", "existing-masonry.assume.units", name, MasonryStrengths.ExistingMeanRatio);
            return;
        }

        var tests = TestedMasonry.Of(material.Tests);
        var shearKnown = material.ShearStrength is not null || tests.ContainsKey(MasonryParameter.DiagonalShearStrength);
        var compressionKnown = material.CompressiveStrength is not null || tests.ContainsKey(MasonryParameter.CompressiveStrength);
        if (level == KnowledgeLevel.LC3 && !(shearKnown && compressionKnown)) findings.Warn(null, "existing-masonry.warn.untested", name);
        if (tests.Count == 0) return;

        findings.Assume(setting + ".tests", level == KnowledgeLevel.LC3 ? "existing-masonry.assume.updated" : "existing-masonry.assume.not-updated", name);
        var table = MasonryProperties.Of(material with { Tests = null }, edition);
        foreach (var (parameter, tested) in tests)
        {
            var (listed, symbol) = (table[parameter]!.Value, Symbol(parameter));
            if (level != KnowledgeLevel.LC3 && !TraditionalMasonry.IsModulus(parameter) && tested.Mean < listed)
                findings.Warn(null, "existing-masonry.warn.below-table", name, symbol, tested.Mean, listed, level.ToString());
            else if (Math.Abs(tested.Mean / listed - 1) > Disagreement && (level == KnowledgeLevel.LC3 || TraditionalMasonry.IsModulus(parameter)))
                findings.Warn(null, "existing-masonry.warn.far-from-table", name, symbol, tested.Mean, listed);
        }
    }

    /// <summary>In symbols and numbers alone, so that it reads the same in any language.</summary>
    public static string Describe(MasonryProperties masonry) => string.Join(", ", Enum.GetValues<MasonryParameter>()
        .Where(parameter => masonry[parameter] is not null)
        .Select(parameter => TraditionalMasonry.IsModulus(parameter)
            ? FormattableString.Invariant($"{Symbol(parameter)} = {masonry[parameter]:0}")
            : FormattableString.Invariant($"{Symbol(parameter)} = {masonry[parameter]:G3}")))
        + FormattableString.Invariant($" MPa, w = {masonry.UnitWeight:0.#} kN/m³");

    public static string Symbol(MasonryParameter parameter) => parameter switch
    {
        MasonryParameter.CompressiveStrength => "f",
        MasonryParameter.DiagonalShearStrength => "τ0",
        MasonryParameter.InitialShearStrength => "fv0",
        MasonryParameter.ElasticModulus => "E",
        _ => "G",
    };
}
