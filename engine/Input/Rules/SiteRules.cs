using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Hazard.Places;

namespace ReconstructionSuite.Engine.Input.Rules;

/// <summary>What can be told about a site without the data sets.</summary>
internal static class SiteRules
{
    public static void Check(Site site, ProblemLog log)
    {
        var rules = new RecordRules("site", log);
        rules.Refuse(
            site is { Latitude: null, Longitude: null, Hazard: [] } && string.IsNullOrWhiteSpace(site.Municipality), "municipality", "input.site.nowhere");
        rules.Refuse(site is { Latitude: null, Longitude: not null }, "latitude", "input.value.needed-with", "longitude");
        rules.Refuse(site is { Latitude: not null, Longitude: null }, "longitude", "input.value.needed-with", "latitude");
        rules.Refuse(site is { VsProfileDepth: not null, VsProfile: [] }, "vsProfile", "input.value.needed-with", "vsProfileDepth");
        rules.Refuse(site is { GroundAssumed: true, Ground: [] }, "ground", "input.value.needed-with", "groundAssumed");
        foreach (var (index, layer) in site.Ground.Index())
        {
            var soil = new RecordRules($"site.ground[{index}]", log);
            soil.Refuse(layer is { Fines: not null, BlowCount: null }, "blowCount", "input.value.needed-with", "fines");
            soil.Refuse(layer is { PileAlpha: not null, UndrainedStrength: null }, "undrainedStrength", "input.value.needed-with", "pileAlpha");
            soil.Refuse(layer.PileFriction is not null && (layer.PileAlpha ?? layer.PileBeta) is not null, "pileFriction", "pile.input.friction-twice");
        }

        if (site is { Latitude: { } latitude, Longitude: { } longitude } && rules.AreSound("latitude", "longitude") && longitude > latitude
            && Territory.MayContain(new GeoPoint(longitude, latitude)))
        {
            log.Add("site.latitude", null, Territory.Outside(new GeoPoint(latitude, longitude)));
        }

        if (site.Province is { } province && Province.Find(province) is null)
        {
            log.AddUnlessKnown(new InputProblem("site.province", Province.Unknown(province)));
        }
    }
}
